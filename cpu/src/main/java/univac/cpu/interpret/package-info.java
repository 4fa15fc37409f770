/**
 * The interpreter, which is the reference for what each instruction means. {@code Interpreter} decodes an instruction
 * and hands it to its family, such as {@code FixedPoint} or {@code Decimal}.
 */
@API(status = API.Status.INTERNAL)
package univac.cpu.interpret;

import org.apiguardian.api.API;
