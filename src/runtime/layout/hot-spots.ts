import { StateManagedCollection } from "../state/state-managed-collection.js";
import { StateManager, stored } from "../state/stored.js";
import { enumeration, type Integer, type Url } from "../ui/values.js";

export const HotSpotMode = enumeration("NotSet", "Navigate", "PostBack", "Inactive");
export type HotSpotMode = keyof typeof HotSpotMode;

/** A region of an ImageMap. */
export abstract class HotSpot extends StateManager {
  @stored("") declare AccessKey: string;
  @stored("") declare AlternateText: string;
  /** `NotSet` leaves it to the ImageMap. */
  @stored("NotSet") declare HotSpotMode: HotSpotMode;
  @stored("") declare NavigateUrl: Url;
  @stored("") declare PostBackValue: string;
  @stored(0) declare TabIndex: Integer;
  @stored("") declare Target: string;

  /** The `shape` of its `<area>`. */
  protected abstract get MarkupName(): string;

  /** The `coords` of its `<area>`. */
  abstract GetCoordinates(): string;
}

export class CircleHotSpot extends HotSpot {
  @stored(0) declare X: Integer;
  @stored(0) declare Y: Integer;
  @stored(0) declare Radius: Integer;

  protected override get MarkupName(): string {
    return "circle";
  }

  override GetCoordinates(): string {
    return [this.X, this.Y, this.Radius].join();
  }
}

export class RectangleHotSpot extends HotSpot {
  @stored(0) declare Left: Integer;
  @stored(0) declare Top: Integer;
  @stored(0) declare Right: Integer;
  @stored(0) declare Bottom: Integer;

  protected override get MarkupName(): string {
    return "rect";
  }

  override GetCoordinates(): string {
    return [this.Left, this.Top, this.Right, this.Bottom].join();
  }
}

export class PolygonHotSpot extends HotSpot {
  /** The x and y of each corner, with commas. */
  @stored("") declare Coordinates: string;

  protected override get MarkupName(): string {
    return "poly";
  }

  override GetCoordinates(): string {
    return this.Coordinates;
  }
}

export class HotSpotCollection extends StateManagedCollection<HotSpot> {
  protected override GetKnownTypes(): readonly (new () => HotSpot)[] {
    return [CircleHotSpot, RectangleHotSpot, PolygonHotSpot];
  }
}
