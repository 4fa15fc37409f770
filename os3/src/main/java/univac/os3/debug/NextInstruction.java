package univac.os3.debug;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Where a program has got to.
 *
 * @param instruction as the assembler would have it
 * @param statement its line, verb and program, in words
 * @param source the card on which that statement starts
 */
@API(status = API.Status.INTERNAL)
public record NextInstruction(int address, String instruction, Optional<String> statement, Optional<String> source) {}
