import { first } from "../dom.js";
import { keep, recall } from "../reader/storage.js";

const ALERTS_KEY = "class-alerts";
const NOTES_HERTZ = [880, 1175, 880, 1175];
const NOTE_SECONDS = 0.16;
const BUZZES_MS = [300, 150, 300];

const box = first("#alerts") as HTMLInputElement;
let audio: AudioContext | undefined;

/** A browser allows sound only after a tap, and a phone that locks stops the page. */
function prepare(): void {
  if (!box.checked || document.hidden) return;
  audio ??= new AudioContext();
  audio.resume();
  navigator.wakeLock?.request().catch(() => {
    // It is refused when the battery is low.
  });
}

/** Sounds and vibrates, if the helper has turned that on. */
export function alertHelper(): void {
  if (!box.checked) return;
  navigator.vibrate?.(BUZZES_MS);
  if (!audio) return;
  const start = audio.currentTime;
  const tone = audio.createOscillator();
  for (const [index, hertz] of NOTES_HERTZ.entries())
    tone.frequency.setValueAtTime(hertz, start + index * NOTE_SECONDS);
  tone.connect(new GainNode(audio, { gain: 0.4 })).connect(audio.destination);
  tone.start(start);
  tone.stop(start + NOTES_HERTZ.length * NOTE_SECONDS);
}

box.checked = recall(ALERTS_KEY) === true;
box.addEventListener("change", () => {
  keep(ALERTS_KEY, box.checked);
  prepare();
  // They hear what it will be like.
  alertHelper();
});
for (const type of ["click", "visibilitychange"]) document.addEventListener(type, prepare);
prepare();
