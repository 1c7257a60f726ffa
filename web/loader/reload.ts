// Under `cargo xtask serve`, reloads the page when the site has been built again.

const PAUSE_MILLISECONDS = 1000;

async function currentBuild(): Promise<string> {
  return (await fetch("build.txt")).text();
}

/** It ends when the server does. */
async function watch(): Promise<void> {
  const first = await currentBuild();
  while ((await currentBuild()) === first) await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  location.reload();
}

watch().catch(() => {});

export {};
