package univac.os3.debug;

import org.apiguardian.api.API;

/**
 * The statement in which a program failed, perhaps within a routine that it had called.
 *
 * @param address of its first instruction
 * @param unwind gives the registers back the values that they had in the statement itself
 */
@API(status = API.Status.INTERNAL)
public record FailedStatement(int address, Runnable unwind) {}
