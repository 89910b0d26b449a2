package org.deskmates.survey.platform.rest;

import jakarta.ws.rs.core.Response;
import org.deskmates.model.Problem;

/** Shows a problem to someone in a browser. */
public interface ProblemPage {
    Response.ResponseBuilder show(Problem problem);
}
