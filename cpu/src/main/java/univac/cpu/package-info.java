/**
 * The processor. {@link univac.cpu.Processor} is its face, and {@link univac.cpu.Opcode} its one instruction table.
 *
 * <p>{@code Interpreter} is the reference: it hands each instruction to its family, such as {@code FixedPoint} or
 * {@code Decimal}. {@code Translator} counts visits to each {@code Site}; {@code RegionPlan} gathers the hot blocks; and
 * {@code RegionWriter} has the classes whose names end in {@code Code} write them as one JVM method.
 */
package univac.cpu;
