package univac.sortmerge.disc8410;

/** The own code routines, in the order of their places on OWNCD. */
enum Routine {
    /** Supplies the input. */
    IPRO,
    /** Sees each input record. */
    ALYI,
    /** Sees each sector that cannot be read. */
    ERRO,
    /** Compares two records. */
    RSOC,
    /** Reduces two records with equal keys. */
    DROC,
    /** Sees each output record. */
    ALYO,
    /** Takes the output. */
    OPRO
}
