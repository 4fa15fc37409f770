package univac.disks;

/** A reel has expanded to its limit. This is no damage, and nothing is salvaged beyond it. */
final class ExpansionLimitException extends MediaException {
    private static final long serialVersionUID = 1L;

    ExpansionLimitException(MediaException worded) {
        super(String.valueOf(worded.getMessage()));
    }
}
