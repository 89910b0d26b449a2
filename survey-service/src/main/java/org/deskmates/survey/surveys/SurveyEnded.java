package org.deskmates.survey.surveys;

import java.util.function.Consumer;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.school.classes.ClassPath;

/**
 * Raised within the transaction that closes a survey, with the class locked.
 *
 * @param started takes the id of the plan that an observer starts from the answers
 */
public record SurveyEnded(Caller caller, ClassPath path, Consumer<String> started) {}
