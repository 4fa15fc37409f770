package univac.cpu;

import org.apiguardian.api.API;

/** Code that was translated from a storage, and so must hear of every store before it is made. Addresses are absolute. */
@API(status = API.Status.INTERNAL)
public interface TranslatedCode {
    /** An instruction is about to store. */
    void programStores(int address, int length);

    /** A channel or the supervisor is about to store. */
    void systemStores(int address, int length);

    /** Drops all the code. */
    void clear();

    /** A count that moves whenever some of the code is dropped. */
    int drops();
}
