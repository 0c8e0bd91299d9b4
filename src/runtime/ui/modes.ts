import { enumeration } from "./values.js";

export const ClientIDMode = enumeration("Inherit", "AutoID", "Predictable", "Static");
export type ClientIDMode = keyof typeof ClientIDMode;

export const ViewStateMode = enumeration("Inherit", "Enabled", "Disabled");
export type ViewStateMode = keyof typeof ViewStateMode;

export const ValidateRequestMode = enumeration("Inherit", "Disabled", "Enabled");
export type ValidateRequestMode = keyof typeof ValidateRequestMode;

export const ViewStateEncryptionMode = enumeration("Auto", "Always", "Never");
export type ViewStateEncryptionMode = keyof typeof ViewStateEncryptionMode;
