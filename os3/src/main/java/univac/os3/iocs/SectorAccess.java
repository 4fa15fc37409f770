package univac.os3.iocs;

/** An open file on the 8410. */
interface SectorAccess {
    /** Does a macro other than OPEN and CLOSE. Throws {@link SectorVolume.Failure} if a transfer fails. */
    void serve(Verb verb);

    void close();
}
