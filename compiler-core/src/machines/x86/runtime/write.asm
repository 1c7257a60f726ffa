; WRITE: prints AX as a signed number, then a line break.
WRITE:
	PUSH AX
	PUSH BX
	PUSH CX
	PUSH DX
	OR AX, AX
	JNS WRITE_size
	MOV DL, '-'
	CALL WRITE_byte
	NEG AX
WRITE_size:
	MOV BX, 10
	XOR CX, CX
WRITE_divide:
	XOR DX, DX
	DIV BX
	PUSH DX	; the digits come out last first
	INC CX
	OR AX, AX
	JNZ WRITE_divide
WRITE_digit:
	POP DX
	ADD DL, '0'
	CALL WRITE_byte
	LOOP WRITE_digit
	MOV DL, 13
	CALL WRITE_byte
	MOV DL, 10
	CALL WRITE_byte
	POP DX
	POP CX
	POP BX
	POP AX
	RET
; Prints the character in DL.
WRITE_byte:
	PUSH AX
	MOV AH, 2
	INT 21h
	POP AX
	RET
