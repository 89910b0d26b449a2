package org.deskmates.survey.platform.rest;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import org.deskmates.json.WireFormat;

/** Makes REST answers spell the model as the events do. */
@Singleton
class JsonSpelling implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        WireFormat.applyTo(mapper);
    }
}
