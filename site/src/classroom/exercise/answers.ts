/** A student's answers, kept in the browser for each exercise. */

import { kept } from "../../page/kept";

export interface Answers {
  code?: string;
  order?: string[];
  minrank?: string;
  critical?: string[];
  /** For each question, how many of its hints are open. */
  helped?: Record<string, number>;
}

const MOST_KEPT = 100;
const shelf = kept(`uuic-answers-1 ${location.pathname}`, "browser");

function entries(): [string, Answers][] {
  try {
    return [...new Map<string, Answers>(JSON.parse(shelf.read() ?? "[]"))];
  } catch {
    return [];
  }
}

export const answersTo = (exercise: string): Answers => new Map(entries()).get(exercise) ?? {};

export function keepAnswers(exercise: string, changes: Answers): void {
  const others = entries().filter(([name]) => name !== exercise);
  shelf.write(JSON.stringify([...others.slice(1 - MOST_KEPT), [exercise, { ...answersTo(exercise), ...changes }]]));
}
