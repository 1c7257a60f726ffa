; Checks that the index in DX:AX is below the dimension in CX.
XODO_check_index:
	OR DX, DX
	JNZ XODO_bad_index
	CMP AX, CX
	JAE XODO_bad_index
	RET

; Checks that DX:AX points into the data, or into the part of the stack that is in use.
XODO_check_pointer:
	OR DX, DX
	JNZ XODO_bad_pointer
	CMP AX, XODO_data
	JB XODO_bad_pointer
	CMP AX, XODO_end
	JB .good
	MOV BX, SP
	ADD BX, 2	; above this call's return address
	CMP AX, BX
	JB XODO_bad_pointer
	CMP AX, 0FFFAh
	JA XODO_bad_pointer
.good:
	RET

; Checks that the stack has room for CX bytes, and some to spare for DOS.
XODO_check_stack:
	MOV AX, SP
	SUB AX, CX
	JB XODO_stack_full
	SUB AX, XODO_end
	JB XODO_stack_full
	CMP AX, 512
	JB XODO_stack_full
	RET

; Divides DX:AX by CX:BX, if that has an answer.
XODO_divide:
	MOV SI, BX
	OR SI, CX
	JZ XODO_by_zero
	MOV SI, BX
	AND SI, CX
	INC SI	; 0 if the divisor is -1
	OR SI, AX
	JNZ DIV32
	CMP DX, 8000h
	JE XODO_too_large
	JMP DIV32

; DOS passes over an INT 3, and the message is printed. A debugger stops there.
XODO_bad_index:
	INT 3
	CALL XODO_fail
	db 'indice fora do vetor / index out of range', 10, 0

XODO_bad_pointer:
	INT 3
	CALL XODO_fail
	db 'ponteiro invalido / invalid pointer', 10, 0

XODO_stack_full:
	INT 3
	CALL XODO_fail
	db 'pilha cheia / stack full', 10, 0

XODO_text_too_long:
	INT 3
	CALL XODO_fail
	db 'cadeia longa demais / string too long', 10, 0

XODO_no_result:
	INT 3
	CALL XODO_fail
	db 'funcao sem retorne / function gave no result', 10, 0

XODO_by_zero:
	INT 3
	CALL XODO_fail
	db 'divisao por zero / division by zero', 10, 0

XODO_too_large:
	INT 3
	CALL XODO_fail
	db 'quociente grande demais / quotient too large', 10, 0

; Prints the text that follows its call, and exits with status 3.
XODO_fail:
	MOV SI, .lead
	CALL XODO_print
	POP SI
	CALL XODO_print
	MOV AX, 4C03h
	INT 21h
.lead	db 10, 'Erro / Error: ', 0
