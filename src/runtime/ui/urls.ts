import type { ControlNode } from "./control-node.js";
export const contextOf = (_node: ControlNode): unknown => null;
export const sourceFolderOf = (_node: ControlNode): string => "/";
export const siteFolderOf = (_node: ControlNode): string => "";
export const resolveUrl = (_node: ControlNode, url: string): string => url;
export const resolveClientUrl = (_node: ControlNode, url: string): string => url;
