import { Control } from "../ui/control.js";

/**
 * A place for controls, with no element of its own.
 * @dropWhitespace
 */
export class PlaceHolder extends Control {}
