//! What the PC may say.

messages! {
    unknown_mode(mode): "Cradle's screen has no mode {mode}h", "a tela do Cradle não tem o modo {mode}h";
    known_modes():
        "Put 3 in AL for text of 80 by 25, 1 for 40 by 25, 4 or 6 for the CGA's pixels, or 13h for 320 by 200 in 256 colours.",
        "Ponha em AL 3 para texto de 80 por 25, 1 para 40 por 25, 4 ou 6 para os pixels da CGA, ou 13h para 320 por 200 em 256 cores.";
    never_set(register):
        "this uses {register}, which the program has not set: it starts at 0 here, but need not under DOS",
        "isto usa {register}, que o programa ainda não ajustou: aqui ele começa em 0, mas no DOS nem sempre";
    set_it_first(register): "Set it first, as with MOV {register}, 0.", "Ajuste-o antes, por exemplo com MOV {register}, 0.";
}
