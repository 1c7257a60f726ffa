; MUL32: DX:AX = DX:AX * CX:BX, wrapping at 32 bits.
MUL32:
	PUSH SI
	PUSH DI
	MOV SI, AX
	MOV AX, DX
	MUL BX	; high * low
	MOV DI, AX
	MOV AX, SI
	MUL CX	; low * high
	ADD DI, AX
	MOV AX, SI
	MUL BX	; low * low
	ADD DX, DI
	POP DI
	POP SI
	RET

; DIV32: DX:AX = DX:AX / CX:BX, signed, truncated toward zero.
DIV32:
	PUSH BX
	PUSH CX
	PUSH SI
	PUSH DI
	MOV SI, DX
	XOR SI, CX
	PUSH SI	; its sign is the quotient's
	OR DX, DX
	JNS DIV32_divisor
	NEG DX
	NEG AX
	SBB DX, 0
DIV32_divisor:
	OR CX, CX
	JNS DIV32_sizes
	NEG CX
	NEG BX
	SBB CX, 0
DIV32_sizes:
	JCXZ DIV32_short
	XOR DI, DI	; DI:DX is the remainder so far
	MOV SI, 16	; the quotient has at most 16 bits
DIV32_bit:
	SHL AX, 1
	RCL DX, 1
	RCL DI, 1
	SUB DX, BX
	SBB DI, CX
	INC AX
	JNC DIV32_next
	ADD DX, BX	; it did not go: put it back
	ADC DI, CX
	DEC AX
DIV32_next:
	DEC SI
	JNZ DIV32_bit
	XOR DX, DX
	JMP DIV32_sign
DIV32_short:
	MOV SI, AX	; long division, a word at a time
	MOV AX, DX
	XOR DX, DX
	DIV BX
	XCHG AX, SI
	DIV BX
	MOV DX, SI
DIV32_sign:
	POP SI
	OR SI, SI
	JS DIV32_negate
	OR DX, DX
	JNS DIV32_done
	DIV BX	; 2147483648 does not fit: fault as IDIV would
DIV32_negate:
	NEG DX
	NEG AX
	SBB DX, 0
DIV32_done:
	POP DI
	POP SI
	POP CX
	POP BX
	RET
