/** The menu of fields. In a page of the manual it shows only where the field is part of the point. */

import { field } from "../page/dom";
import type { Store } from "./store";

export function setUpFieldMenu(root: HTMLElement, store: Store): void {
  const menu = field(root, "field");
  const follow = () => {
    menu.value = store.setting.field;
  };
  menu.addEventListener("change", () => store.change({ field: menu.value }));
  store.subscribe(follow);
  follow();
}
