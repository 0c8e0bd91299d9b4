import { enumeration } from "../../ui/values.js";

export const TreeNodeSelectAction = enumeration("Select", "Expand", "SelectExpand", "None");
export type TreeNodeSelectAction = keyof typeof TreeNodeSelectAction;

export const TreeNodeTypes = enumeration("None", "Root", "Parent", "Leaf", "All");
export type TreeNodeTypes =
  | keyof typeof TreeNodeTypes
  | "Root, Parent"
  | "Root, Leaf"
  | "Parent, Leaf"
  | "Root, Parent, Leaf";

export const TreeViewImageSet = enumeration(
  "Custom",
  "XPFileExplorer",
  "Msdn",
  "WindowsHelp",
  "Simple",
  "Simple2",
  "BulletedList",
  "BulletedList2",
  "BulletedList3",
  "BulletedList4",
  "Arrows",
  "News",
  "Contacts",
  "Inbox",
  "Events",
  "Faq",
);
export type TreeViewImageSet = keyof typeof TreeViewImageSet;

export type NodeKind = "Root" | "Parent" | "Leaf";
