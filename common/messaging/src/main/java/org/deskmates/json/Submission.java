package org.deskmates.json;

import java.util.Map;
import org.deskmates.model.PlanRequest;

/** A request as it was sent, with the pupils' names, by id, set apart so that they travel no further. */
public record Submission(PlanRequest request, Map<String, String> names) {}
