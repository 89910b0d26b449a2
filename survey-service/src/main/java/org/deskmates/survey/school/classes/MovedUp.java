package org.deskmates.survey.school.classes;

/** Raised within the transaction that makes next year's class, which has the same pupils under the same ids. */
public record MovedUp(StoredClass from, StoredClass to) {}
