import type { Control } from "../control.js";

/** What a postback that a script starts is to do. */
export class PostBackOptions {
  readonly TargetControl: Control;
  Argument: string;
  /** Another page to post to. */
  ActionUrl: string;
  /** Lets the browser finish the event that is being handled before the form is submitted. */
  AutoPostBack: boolean;
  /** The script is for an `href`. */
  RequiresJavaScriptProtocol: boolean;
  TrackFocus: boolean;
  /** False for a button that submits the form by itself. */
  ClientSubmit: boolean;
  PerformValidation: boolean;
  ValidationGroup: string;

  constructor(
    targetControl: Control,
    argument: string | null = "",
    actionUrl: string | null = "",
    autoPostBack = false,
    requiresJavaScriptProtocol = false,
    trackFocus = false,
    clientSubmit = true,
    performValidation = false,
    validationGroup: string | null = "",
  ) {
    this.TargetControl = targetControl;
    this.Argument = argument ?? "";
    this.ActionUrl = actionUrl ?? "";
    this.AutoPostBack = autoPostBack;
    this.RequiresJavaScriptProtocol = requiresJavaScriptProtocol;
    this.TrackFocus = trackFocus;
    this.ClientSubmit = clientSubmit;
    this.PerformValidation = performValidation;
    this.ValidationGroup = validationGroup ?? "";
  }
}
