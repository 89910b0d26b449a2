package org.deskmates.survey.charts;

/** A chart, in the version that whoever asks for a change has seen. */
public record ChartVersion(ChartPath path, long version) {}
