import type { Progress } from "../solution.ts";
import { table } from "./format/table.ts";
import type { Host } from "./host.ts";

/** What one method has taken and gained so far. */
class Account {
  turns = 0;
  milliseconds = 0;
  routes = 0;
  /** Minutes taken off the best route. A first route takes off none. */
  saved = 0;
  bounds = 0;
  raised = 0;
}

/**
 * `--log`: a line on stderr for each better route or bound, and at the end a table of the methods.
 */
export class Log {
  readonly #host: Host;
  readonly #start: number;
  readonly #accounts = new Map<string, Account>();
  /** The method at work, and since when. What comes before the first is nobody's. */
  #account = new Account();
  #since = 0;
  #time: number | null = null;
  #lowerBound = 0;

  constructor(host: Host) {
    this.#host = host;
    this.#start = host.now();
  }

  turn(method: string): void {
    this.#endTurn();
    this.#account = this.#accounts.get(method) ?? new Account();
    this.#accounts.set(method, this.#account);
    this.#account.turns++;
  }

  progress({ time, lowerBound, method }: Progress): void {
    const account = this.#account;
    if (time !== null && time !== this.#time) {
      account.routes++;
      account.saved += (this.#time ?? time) - time;
    } else {
      account.bounds++;
      account.raised += lowerBound - this.#lowerBound;
    }
    this.#time = time;
    this.#lowerBound = lowerBound;
    const elapsed = seconds(this.#host.now() - this.#start);
    const gap = time === null ? "none" : `${(100 * (time - lowerBound) / (time || 1)).toFixed(4)}%`;
    this.#host.stderr(
      `${elapsed} s  ${method}: route ${time ?? "none"}, bound ${lowerBound}, gap ${gap}\n`,
    );
  }

  end(): void {
    this.#endTurn();
    const rows = [...this.#accounts].map(([method, account]) => {
      const { turns, milliseconds, routes, saved, bounds, raised } = account;
      return [method, turns, seconds(milliseconds), routes, saved, bounds, raised];
    });
    const head = ["method", "turns", "seconds", "routes", "saved", "bounds", "raised"];
    this.#host.stderr([...table(() => [head, ...rows], 0)].join(""));
  }

  #endTurn(): void {
    const now = this.#host.now();
    this.#account.milliseconds += now - this.#since;
    this.#since = now;
  }
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}
