//! What the PC may say.

messages! {
    unknown_mode(mode): "Cradle's screen has no mode {mode}h", "a tela do Cradle não tem o modo {mode}h";
    known_modes():
        "Put 3 in AL for text of 80 by 25, 1 for 40 by 25, 4 or 6 for the CGA's pixels, or 13h for 320 by 200 in 256 colours.",
        "Ponha em AL 3 para texto de 80 por 25, 1 para 40 por 25, 4 ou 6 para os pixels da CGA, ou 13h para 320 por 200 em 256 cores.";
    no_device(port):
        "Cradle's PC has no device at port {port}h, so this reads all ones",
        "o PC do Cradle não tem dispositivo na porta {port}h, e isto lê todos os bits em 1";
    known_ports():
        "Only 60h, the keyboard, and 3DAh, the screen's status, can be read.",
        "Só se pode ler a 60h, do teclado, e a 3DAh, do estado da tela.";
    no_mouse(): "Cradle's PC has no mouse, so this does nothing", "o PC do Cradle não tem mouse, e isto não faz nada";
    use_keys(): "Read keys with INT 16h instead.", "Leia teclas com INT 16h em vez disso.";
    no_folders(): "Cradle's disk has no folders, so this does nothing", "o disco do Cradle não tem pastas, e isto não faz nada";
    last_name_counts():
        "A file is known by the last part of its path, so give each a name of its own.",
        "Um arquivo é conhecido pela última parte do caminho: dê a cada um o seu próprio nome.";
    no_such_page(named, taken):
        "BH names page {named} of the screen, which a PC does not have, so Cradle takes page {taken}",
        "BH indica a página {named} da tela, que um PC não tem, e o Cradle usa a página {taken}";
    set_the_page(): "Set it first, as with MOV BH, 0.", "Ajuste-o antes, por exemplo com MOV BH, 0.";
    exit_needs_a_com():
        "INT 20h, and INT 21h with AH = 0, end only a .COM program: Cradle stops here, but DOS may hang",
        "INT 20h, e INT 21h com AH = 0, só terminam um programa .COM: o Cradle para aqui, mas o DOS pode travar";
    exit_with_4c():
        "End with MOV AH, 4Ch and INT 21h. MOV AX, 4Ch is not the same: it puts 0 in AH.",
        "Termine com MOV AH, 4Ch e INT 21h. MOV AX, 4Ch não é o mesmo: põe 0 em AH.";
    never_set(register):
        "this uses {register}, which the program has not set: it starts at 0 here, but need not under DOS",
        "isto usa {register}, que o programa ainda não ajustou: aqui ele começa em 0, mas no DOS nem sempre";
    set_it_first(register): "Set it first, as with MOV {register}, 0.", "Ajuste-o antes, por exemplo com MOV {register}, 0.";
}
