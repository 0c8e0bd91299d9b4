export { HttpApplicationState } from "./http-application-state.js";
export { HttpSessionState } from "./http-session-state.js";
