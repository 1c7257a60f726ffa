; READ: AX = the number on the next line of input.
; Any other line is refused, with a hint on standard error.
READ:
	PUSH BX
	PUSH CX
	PUSH DX
	PUSH SI
	PUSH DI
READ_line:
	XOR SI, SI	; the digits so far
	MOV DI, 32767	; the most that they may come to
READ_blank:
	CALL READ_byte
	CMP AL, ' '
	JE READ_blank
	CMP AL, '+'
	JE READ_sign
	CMP AL, '-'
	JNE READ_first
	INC DI	; 32768, which also marks the number negative
READ_sign:
	CALL READ_byte
READ_first:
	CALL READ_is_digit
	JNC READ_refuse
READ_digit:
	CMP SI, 3276
	JA READ_refuse
	AND AX, 0Fh
	XCHG AX, SI
	MOV CX, 10
	MUL CX
	ADD SI, AX
	CALL READ_byte
	CALL READ_is_digit
	JC READ_digit
READ_tail:
	CMP AL, ' '
	JNE READ_end
	CALL READ_byte
	JMP READ_tail
READ_end:
	CMP AL, 10
	JNE READ_refuse
	CMP SI, DI
	JA READ_refuse
	MOV AX, SI
	OR DI, DI
	JNS READ_done
	NEG AX
READ_done:
	POP DI
	POP SI
	POP DX
	POP CX
	POP BX
	RET
READ_skip:
	CALL READ_byte
READ_refuse:
	CMP AL, 10
	JNE READ_skip
	JCXZ READ_no_input
	PUSH DS
	PUSH CS
	POP DS
	LEA DX, [READ_hint]
	MOV CX, READ_hint_end - READ_hint
	MOV BX, 2
	MOV AH, 40h
	INT 21h
	POP DS
	JMP READ_line
READ_no_input:
	MOV AX, 4C05h
	INT 21h
READ_hint	db 'Type an integer / Digite um inteiro: -32768..32767', 13, 10
READ_hint_end	db 0
