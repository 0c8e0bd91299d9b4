import { Control } from "./control.js";
export class TemplateControl extends Control {}
