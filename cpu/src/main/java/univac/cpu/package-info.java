/**
 * The processor's face and its state. {@link univac.cpu.Processor} runs a program, and {@link univac.cpu.Opcode} is the
 * one instruction table.
 *
 * <p>The engines, in {@code interpret} and {@code translate}, depend on this package. It does not name them: a processor
 * finds its {@link univac.cpu.Executor} as a service.
 */
package univac.cpu;
