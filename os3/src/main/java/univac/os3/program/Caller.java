package univac.os3.program;

import org.apiguardian.api.API;

/**
 * The registers and storage of the program that has made a supervisor call. As in an instruction, only the low 24 bits
 * of an address count. An area outside the program's storage cancels the job with the cause.
 */
public interface Caller {
    int register(int number);

    void setRegister(int number, int value);

    byte[] fetch(int address, int length);

    void store(int address, byte[] bytes);

    int fetchWord(int address);

    void storeWord(int address, int value);

    /** Whether the records and messages that it writes are to be dropped, as for a record that a merge has deleted. */
    @API(status = API.Status.INTERNAL)
    default boolean isOutputWithheld() {
        return false;
    }
}
