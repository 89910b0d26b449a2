package org.deskmates.kafka;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Carries one trace per plan from record to record, and puts the plan's id on what is logged meanwhile. */
@Singleton
public class Traces {
    private static final String PLAN_ID = "planId";
    private static final W3CTraceContextPropagator W3C = W3CTraceContextPropagator.getInstance();
    private static final TextMapGetter<Arrival> HEADERS = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(Arrival arrival) {
            return W3C.fields();
        }

        @Override
        public @Nullable String get(@Nullable Arrival arrival, String name) {
            return arrival == null ? null : arrival.header(name);
        }
    };

    /** One service's work on one plan. */
    public static final class Visit implements AutoCloseable {
        private final Span span;

        private Visit(Span span, @Nullable String planId) {
            this.span = span;
            about(planId);
        }

        void about(@Nullable String planId) {
            String id = Objects.requireNonNullElse(planId, "unknown");
            span.setAttribute("deskmates.plan.id", id);
            MDC.put(PLAN_ID, id);
        }

        /** The envelope with the headers that carry the trace on. */
        public Envelope stamp(Envelope envelope) {
            Map<String, String> headers = new HashMap<>();
            W3C.inject(Context.root().with(span), headers, (ignored, name, value) -> headers.put(name, value));
            return envelope.with(headers);
        }

        void failed(String problemType) {
            span.setStatus(StatusCode.ERROR, problemType);
        }

        @Override
        public void close() {
            MDC.remove(PLAN_ID);
            span.end();
        }
    }

    private final OpenTelemetry telemetry;

    Traces(OpenTelemetry telemetry) {
        this.telemetry = telemetry;
    }

    /** Starts a plan's trace, within that of the current request if there is one. */
    public Visit begin(String planId) {
        return new Visit(span("send " + Topic.SURVEYS, SpanKind.PRODUCER, Context.current()), planId);
    }

    public Visit resume(Arrival arrival) {
        Context parent = W3C.extract(Context.root(), arrival, HEADERS);
        return new Visit(span("process " + arrival.topic(), SpanKind.CONSUMER, parent), arrival.subject());
    }

    private Span span(String name, SpanKind kind, Context parent) {
        return telemetry
                .getTracer("deskmates")
                .spanBuilder(name)
                .setSpanKind(kind)
                .setParent(parent)
                .startSpan();
    }
}
