package org.deskmates.survey.platform.pages;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.EvaluatedParams;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.TemplateExtension;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;

/**
 * Gives templates their texts: {@code {t:rooms_seats(count)}}, and {@code {t:pick('rooms_preset', preset)}} for the
 * key {@code rooms_preset_} followed by a value. Further values go to the text. The build checks
 * the values like any other expression.
 */
@Singleton
class TemplateTexts {
    static final String LANGUAGE = "language";

    void register(@Observes EngineBuilder engine) {
        engine.addNamespaceResolver(NamespaceResolver.builder("t")
                .resolveAsync(TemplateTexts::resolve)
                .build());
    }

    /** {@code {id.inAddress}} encodes an id for a link. */
    @TemplateExtension
    static String inAddress(String id) {
        return Pages.encode(id);
    }

    private static CompletionStage<Object> resolve(EvalContext call) {
        Language language = (Language) call.getAttribute(LANGUAGE);
        EvaluatedParams params = EvaluatedParams.evaluate(call);
        return params.stage.thenApply(ready -> {
            boolean picked = call.getName().equals("pick");
            int first = picked ? 2 : 0;
            Object[] values = new Object[call.getParams().size() - first];
            for (int i = 0; i < values.length; i++) {
                values[i] = value(params, first + i);
            }
            return language.text(picked ? value(params, 0) + "_" + value(params, 1) : call.getName(), values);
        });
    }

    private static Object value(EvaluatedParams params, int index) {
        try {
            return params.getResult(index);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
