export { createClock } from "@sinonjs/fake-timers";
