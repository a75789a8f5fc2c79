package dev.soapfilm.geometry;

/** Input that has no answer. The message is one line that names the cause, fit to show to a user. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes the message. */
    public BadInputException(String sentence) {
        super(sentence);
    }

    /** Takes the message and the failure behind it. */
    public BadInputException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
