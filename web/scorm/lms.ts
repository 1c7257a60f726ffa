// The course's site, as SCORM 1.2 lets a lesson speak to it.

interface Api {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

/** In this window or one around it. A window of another site cannot be looked into. */
function apiFrom(start: Window | null): Api | undefined {
  for (let around = start; around; around = around.parent === around ? null : around.parent) {
    try {
      const { API } = around as Window & { API?: Api };
      if (API) return API;
    } catch {}
  }
  return undefined;
}

export class Lms {
  private readonly start = Date.now();
  private hasFinished = false;

  private constructor(private readonly api: Api) {}

  static find(): Lms | undefined {
    const api = apiFrom(window) ?? apiFrom(window.top?.opener ?? null);
    return String(api?.LMSInitialize("")) === "true" && api ? new Lms(api) : undefined;
  }

  get(name: string): string {
    return String(this.api.LMSGetValue(`cmi.${name}`) ?? "");
  }

  /** Says whether the site took all of it. */
  save(values: Record<string, string>): boolean {
    if (this.hasFinished) return true;
    const answers = Object.entries(values).map(([name, value]) => this.api.LMSSetValue(`cmi.${name}`, value));
    return [...answers, this.api.LMSCommit("")].every((answer) => String(answer) === "true");
  }

  finish(): void {
    if (this.hasFinished) return;
    this.save({ "core.session_time": new Date(Date.now() - this.start).toISOString().slice(11, 19) });
    this.hasFinished = true;
    this.api.LMSFinish("");
  }
}
