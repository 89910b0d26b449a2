package org.deskmates.launcher;

/** Why a command cannot go on, in words for the person who typed it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exitCode;

    private Refusal(String message, int exitCode) {
        super(message);
        this.exitCode = exitCode;
    }

    /** The command was sound, but could not be carried out. */
    public static Refusal failed(String message) {
        return new Refusal(message, 1);
    }

    /** An argument, a variable or a file is wrong. */
    public static Refusal badInput(String message) {
        return new Refusal(message, 2);
    }

    /** The command needs a running stack and there is none. */
    public static Refusal notRunning(String message) {
        return new Refusal(message, 3);
    }

    public int exitCode() {
        return exitCode;
    }
}
