//! Giving a lesson out, marking it, and showing Cradle in a lecture.

use super::{phrases, sentences};

phrases! {
    // Copies
    COPY_TO_GIVE_OUT: "The copy to give out", "A cópia a distribuir";
    STUDENTS_COPY: "Students' copy", "Cópia dos alunos";
    COPY_WITH_SOLUTIONS: "Students' copy, with solutions", "Cópia dos alunos, com soluções";
    WHOLE_LESSON: "The whole lesson", "A lição completa";
    ABOUT_STUDENTS_COPY:
        "The file, the package, the link and the embed hold the students' copy: no hidden checks and no solutions.",
        "O arquivo, o pacote, o link e a incorporação levam a cópia dos alunos: sem testes ocultos e sem soluções.";
    ABOUT_COPY_WITH_SOLUTIONS:
        "The file, the package, the link and the embed hold the solutions, but no hidden checks.",
        "O arquivo, o pacote, o link e a incorporação levam as soluções, mas não os testes ocultos.";
    ABOUT_WHOLE_LESSON:
        "The file, the package, the link and the embed hold the whole lesson. Anyone who has one can read its solutions and any hidden checks.",
        "O arquivo, o pacote, o link e a incorporação levam a lição completa. Quem tiver um deles pode ler as soluções e os testes ocultos.";
    DOWNLOAD_COPY: "Download this copy", "Baixar esta cópia";
    SCORM_PACKAGE: "SCORM package", "Pacote SCORM";
    MEND_IT_FIRST: "The lesson has an error. Mend that first.", "A lição tem um erro. Conserte-o primeiro.";
    PACKING: "Packing…", "Empacotando…";
    PACKED:
        "Upload lesson-scorm.zip to your course as a SCORM 1.2 activity. Its score is computed in the student's browser.",
        "Envie lesson-scorm.zip ao seu curso como uma atividade SCORM 1.2. A nota é calculada no navegador do aluno.";
    PACKED_WITHOUT_PICTURES:
        "lesson-scorm.zip does not hold the lesson's pictures. Those with a full address need their host; `cradle export` packs those that lie beside the lesson.",
        "lesson-scorm.zip não contém as figuras da lição. As de endereço completo dependem do servidor delas; `cradle export` empacota as que ficam ao lado da lição.";

    // Marks
    MARK_A_CLASS: "Mark a class", "Corrigir uma turma";
    HOW_TO_MARK:
        "Drop the lesson and the answers anywhere on this page. Nothing is uploaded: the marks are worked out here.",
        "Solte a lição e as respostas em qualquer lugar desta página. Nada é enviado: as notas são calculadas aqui.";
    LESSON_TO_DROP: "Your whole lesson, as its .md file", "A sua lição completa, no arquivo .md";
    ANSWERS: "Answers", "Respostas";
    ANSWERS_TO_DROP: "The zip from Moodle, Canvas or Classroom, or loose files", "O zip do Moodle, do Canvas ou do Classroom, ou arquivos soltos";
    CHOOSE_FILES: "Choose files", "Escolher arquivos";
    CLEAR: "Clear", "Limpar";
    CANNOT_READ_UPLOAD: "it is a folder, or is too large: zip the answers alone", "é uma pasta, ou é grande demais: compacte só as respostas";
    NOTHING_TO_GRADE:
        "There is nothing to grade in these files. Bring hand-in files or sources, or a zip of them.",
        "Não há nada para corrigir nestes arquivos. Traga entregas ou códigos-fonte, ou um zip com eles.";
    MARKING: "Marking", "Corrigindo";
    DOWNLOAD_CSV: "Download the CSV", "Baixar o CSV";
    SEMICOLONS: "With semicolons, for Excel in Portuguese", "Com ponto e vírgula, para o Excel em português";
    STUDENT: "Student", "Aluno";
    TOTAL: "Total", "Total";
    MOST_FAILED: "The checks that most students failed", "Os testes em que mais alunos falharam";
    CLICK_A_MARK: "Click a mark to step through that answer, at the input that it failed on.", "Clique numa nota para depurar aquela resposta, com a entrada em que ela falhou.";
    PASSES_ALL: "passed", "passou";
    BACK_TO_MARKS: "Back to the marks", "Voltar às notas";

    // The projector
    SHOW_ALONE: "Show one or two panes alone", "Mostrar só um ou dois painéis";
    ALL_PANES: "All", "Todos";
}

sentences! {
    file_count(count): "Files: {count}", "Arquivos: {count}";
    graded(done, count): "Graded {done} of {count} answers", "Respostas corrigidas: {done} de {count}";
    student_count(count): "Students: {count}", "Alunos: {count}";
    not_counted(count): "Files that were not counted: {count}", "Arquivos que não contaram: {count}";
    stumble(exercise, check, students): "{exercise}, check {check} · students: {students}", "{exercise}, teste {check} · alunos: {students}";
}
