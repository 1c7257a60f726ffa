// How long the page takes to mark a large class. `cargo xtask bench` then gives the command the same files.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { drop, zipOf } from "../tests/support/course";
import { expect, test } from "../tests/support/cradle";

const EXERCISES = [1, 2, 3, 4, 5];
const STUDENTS = 300;

const check = (input, output) => `~~~check\ninput: ${input}\noutput: ${output}\n~~~\n`;
const step = (times) =>
  `## Times ${times}\n~~~cradle\nexercise: program\nid: times${times}\n~~~\n${[1, 7, 30].map((n) => check(n, n * times)).join("")}`;
const LESSON = `---\ncradle-lesson: 2\ntitle: Tables\n---\n${EXERCISES.map(step).join("")}`;

/** No two are the same. One in ten never ends, and a third of those print as they go. */
function answer(student, times) {
  const isEndless = (student + times) % 10 === 0;
  const onward = isEndless ? (student % 3 ? "" : "WRITE(s)") : "n = n - 1";
  return `PROGRAM VAR n, s, v${student} BEGIN READ(n) WHILE n > 0 s = s + ${times} ${onward} ENDWHILE WRITE(s) END.`;
}

test("marking a class", async ({ cradle, page }) => {
  test.setTimeout(900_000);
  const answers = {};
  for (let student = 0; student < STUDENTS; student++) {
    for (const times of EXERCISES)
      answers[`S${student}_${student}_assignsubmission_file/times${times}.tiny`] = answer(student, times);
  }
  const files = { "lesson.md": LESSON, "class.zip": zipOf(answers) };
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(process.env.CRADLE_BENCH_FOLDER, name), content);

  await cradle.open();
  await drop(page, files);
  const { seconds, longest } = await page.evaluate(async () => {
    const start = performance.now();
    let [last, longest] = [start, 0];
    while (!document.querySelector(".marks")) {
      await new Promise(requestAnimationFrame);
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }
    return { seconds: (last - start) / 1000, longest };
  });
  await expect(page.locator(".marks button.passed")).toHaveCount(0.9 * STUDENTS * EXERCISES.length);
  console.log(`figure page-marking-s ${seconds}\nfigure page-marking-frame-ms ${longest}`);
});
