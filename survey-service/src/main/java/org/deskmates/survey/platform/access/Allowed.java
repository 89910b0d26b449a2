package org.deskmates.survey.platform.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The least role that may use a route. The caller must also have a right to the path's {@code {school}},
 * {@code {class}} and {@code {plan}}. A route with neither this nor {@link Open} is closed to everyone.
 */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Allowed {
    Role value();

    /** What the caller needs of the path's class, or of its chart. */
    Access access() default Access.WISHES;
}
