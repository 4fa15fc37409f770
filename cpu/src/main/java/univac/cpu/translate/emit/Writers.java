package univac.cpu.translate.emit;

/** What the translation of every family of instructions is written with. */
record Writers(Bytecode code, Frame frame, FlowCode flow, HostAccess host, OperandCode operands, FieldCode fields) {}
