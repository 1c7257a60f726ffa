; Carry is set if AL is a digit.
READ_is_digit:
	MOV AH, AL
	SUB AH, '0'
	CMP AH, 10
	RET

; As READ_key, but a tab or CR is a blank.
READ_byte:
	CALL READ_key
	CMP AL, 9
	JE READ_as_blank
	CMP AL, 13
	JNE READ_got_byte
READ_as_blank:
	MOV AL, ' '
READ_got_byte:
	RET

; AL = the next byte of input. At the end of a file, AL is a line feed and CX is 0.
READ_key:
	PUSH BX
	PUSH DS
	PUSH SS
	POP DS
	MOV AX, 10
	PUSH AX	; a one-byte buffer on the stack
	MOV DX, SP
	MOV CX, 1
	XOR BX, BX
	MOV AH, 3Fh
	INT 21h
	MOV CX, AX
	POP AX
	POP DS
	POP BX
	RET
