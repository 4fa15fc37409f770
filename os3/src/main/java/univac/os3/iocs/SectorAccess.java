package univac.os3.iocs;

/** An open file on the 8410. */
interface SectorAccess {
    /** Does a macro other than OPEN and CLOSE, with a work area. Throws {@link SectorVolume.Failure} if a transfer fails. */
    void serve(Verb verb, int work);

    void close();
}
