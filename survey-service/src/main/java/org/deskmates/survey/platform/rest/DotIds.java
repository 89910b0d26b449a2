package org.deskmates.survey.platform.rest;

import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Spells the ids {@code .} and {@code ..}, which release 1.0.0 stored, so that they can stand in an address: behind a
 * control character, which no id holds. Every route's parameters are read back here.
 */
@Provider
public class DotIds implements ParamConverterProvider {
    private static final String MARK = "\u007f";
    private static final String ENCODED_MARK = "%7F";

    /** Takes text that is percent-encoded already, and changes only the two ids. */
    public static String inAddress(String encoded) {
        return encoded.equals(".") || encoded.equals("..") ? ENCODED_MARK + encoded : encoded;
    }

    /** The id that a decoded parameter stands for. */
    public static @Nullable String read(@Nullable String parameter) {
        return parameter != null && (parameter.equals(MARK + ".") || parameter.equals(MARK + ".."))
                ? parameter.substring(MARK.length())
                : parameter;
    }

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        if (type != String.class) {
            return null;
        }
        return new ParamConverter<>() {
            @Override
            public @Nullable T fromString(@Nullable String parameter) {
                return type.cast(read(parameter));
            }

            @Override
            public String toString(T value) {
                return value.toString();
            }
        };
    }
}
