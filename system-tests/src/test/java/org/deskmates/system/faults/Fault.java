package org.deskmates.system.faults;

import java.util.function.Consumer;

/** Something that goes wrong and is put right again. The action calls {@link Site#strike} at its decisive moment. */
record Fault(String name, Stage stage, Consumer<Site> action) {}
