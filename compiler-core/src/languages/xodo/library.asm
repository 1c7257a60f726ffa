; impint(n): prints a number.
impint:
	MOV BX, SP
	MOV AX, [BX+2]
	MOV DI, [BX+4]
	OR DI, DI
	JNS .size
	PUSH AX
	MOV AL, '-'
	CALL XODO_put
	POP AX
	NEG DI
	NEG AX
	SBB DI, 0
.size:
	MOV BX, 10
	XOR CX, CX
.divide:
	XCHG AX, DI	; DI:AX by 10, the high word first
	XOR DX, DX
	DIV BX
	XCHG AX, DI
	DIV BX
	PUSH DX	; the digits come out last first
	INC CX
	MOV DX, AX
	OR DX, DI
	JNZ .divide
.digit:
	POP AX
	ADD AL, '0'
	CALL XODO_put
	LOOP .digit
	RET

; impcad(s): prints a string.
impcad:
	MOV BX, SP
	MOV SI, [BX+2]
	JMP XODO_print

; impcar(p): prints the character that p points at.
impcar:
	MOV BX, SP
	MOV SI, [BX+2]
	LODSB
	JMP XODO_put

; lerint(p): reads a number into the place that p points at.
; Any other line is refused, with a hint on standard error.
lerint:
	XOR SI, SI	; DI:SI is the size so far
	XOR DI, DI
	XOR BX, BX	; 1 after a minus
.blank:
	CALL READ_byte
	CMP AL, ' '
	JE .blank
	CMP AL, '+'
	JE .sign
	CMP AL, '-'
	JNE .first
	INC BX
.sign:
	CALL READ_byte
.first:
	CALL READ_is_digit
	JNC .refuse
.digit:
	CMP DI, 0CCCh	; ten times more would not fit
	JA .refuse
	AND AX, 0Fh
	PUSH AX
	MOV CX, 10
	XCHG AX, DI
	MUL CX
	XCHG AX, DI
	XCHG AX, SI
	MUL CX
	POP SI
	ADD SI, AX
	ADC DI, DX
	CALL READ_byte
	CALL READ_is_digit
	JC .digit
.tail:
	CMP AL, ' '
	JNE .end
	CALL READ_byte
	JMP .tail
.end:
	CMP AL, 10
	JNE .refuse
	OR BX, BX
	JZ .positive
	NEG DI
	NEG SI
	SBB DI, 0
	JS .store
	MOV DX, DI
	OR DX, SI
	JNZ .refuse
.positive:
	OR DI, DI
	JS .refuse
.store:
	MOV BX, SP
	MOV BX, [BX+2]
	MOV [BX], SI
	MOV [BX+2], DI
	RET
.skip:
	CALL READ_byte
.refuse:
	CMP AL, 10
	JNE .skip
	JCXZ .no_input
	MOV DX, .hint
	MOV CX, .hint_end - .hint
	MOV BX, 2
	MOV AH, 40h
	INT 21h
	JMP lerint
.no_input:
	MOV AX, 4C05h
	INT 21h
.hint	db 'Type an integer / Digite um inteiro: -2147483648..2147483647', 13, 10
.hint_end:

; lercad(s): reads a line into a string.
lercad:
	MOV BX, SP
	MOV DI, [BX+2]
	LEA SI, [DI+128]
.next:
	CALL READ_key
	CMP AL, 13
	JE .next
	CMP AL, 10
	JE .end
	CMP DI, SI
	JE XODO_text_too_long
	STOSB
	JMP .next
.end:
	MOV BYTE [DI], 0
	RET

; copcad(to, from): copies a string.
copcad:
	MOV BX, SP
	MOV DI, [BX+6]
	MOV AX, [BX+2]
	JMP XODO_copy

; conccad(to, from): adds one string to the end of another.
conccad:
	MOV BX, SP
	MOV SI, [BX+6]
	CALL XODO_length
	MOV DI, SI
	ADD DI, CX
	MOV DX, CX
	MOV SI, [BX+2]
	CALL XODO_length
	ADD DX, CX
	CMP DX, 128
	JA XODO_text_too_long
	REP MOVSB
	MOV BYTE [DI], 0
	RET

; cmpcad(a, b, p): stores -1, 0 or 1 as a comes before b, equals it, or comes after.
cmpcad:
	MOV BX, SP
	MOV SI, [BX+10]
	MOV DI, [BX+6]
	MOV BX, [BX+2]
.next:
	LODSB
	SCASB
	JNE .differ
	OR AL, AL
	JNZ .next
	XOR AX, AX
	JMP .store
.differ:
	SBB AX, AX
	OR AL, 1
.store:
	CWD
	MOV [BX], AX
	MOV [BX+2], DX
	RET

; Copies the string at AX to DI.
XODO_copy:
	MOV SI, AX
	CALL XODO_length
	CMP CX, 128
	JA XODO_text_too_long
	REP MOVSB
	MOV BYTE [DI], 0
	RET

; Moves the string at AX out of a frame that is about to go, and points AX at the copy.
XODO_return_text:
	MOV DI, .room
	CALL XODO_copy
	MOV AX, .room
	RET
.room	times 129 db 0

; CX = the length of the string at SI.
XODO_length:
	PUSH DI
	MOV DI, SI
	MOV CX, -1
	XOR AL, AL
	REPNE SCASB
	NOT CX
	DEC CX
	POP DI
	RET

; Sets the CX bytes under BP to zero.
XODO_clear:
	MOV DI, BP
	SUB DI, CX
	XOR AL, AL
	REP STOSB
	RET

; Prints the string at SI.
XODO_print:
	LODSB
	OR AL, AL
	JZ .end
	CALL XODO_put
	JMP XODO_print
.end:
	RET

; Prints the character in AL. DOS wants a CR before a line feed.
XODO_put:
	CMP AL, 10
	JNE .plain
	MOV AL, 13
	CALL .plain
	MOV AL, 10
.plain:
	MOV DL, AL
	MOV AH, 2
	INT 21h
	RET
