// The parse tree as SVG, with pan and zoom.

import { type HierarchyPointNode, stratify, tree } from "d3-hierarchy";
import { type Selection, select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { download } from "../files";

interface Item {
  event: number;
  parent: number;
  isToken: boolean;
  label: string;
}
type Placed = HierarchyPointNode<Item>;

const CHARACTER_PIXELS = 7.2;
const LEVEL_PIXELS = 40;
const MARGIN = 24;
/** The buttons lie over the bottom of the drawing. */
const TOOLS_PIXELS = 36;
const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};
const ZOOM_KEYS: Record<string, string> = { "+": "in", "=": "in", "-": "out", "0": "fit" };

const widthOf = ({ label }: Item): number => label.length * CHARACTER_PIXELS + 12;
const trees = new WeakMap<HTMLElement, Tree>();

export function treeIn(host: HTMLElement): Tree {
  const found = trees.get(host) ?? new Tree(host);
  trees.set(host, found);
  return found;
}

class Tree {
  private readonly svg: Selection<SVGSVGElement, unknown, null, undefined>;
  private readonly drawing: Selection<SVGGElement, unknown, null, undefined>;
  private readonly zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.002, 4]);
  private placed: Placed[] = [];
  /** The whole tree is kept in view, until the user pans or zooms. */
  private isFitted = true;

  constructor(private readonly host: HTMLElement) {
    this.svg = select(host).append("svg");
    // The look is in attributes, so that a downloaded file has it too. The page's theme overrides them.
    this.drawing = this.svg.append("g").attr("font-family", "monospace").attr("font-size", 12);
    this.drawing.attr("text-anchor", "middle");
    this.zoom.extent((): [[number, number], [number, number]] => [
      [0, 0],
      [host.clientWidth, host.clientHeight],
    ]);
    this.zoom.on("zoom", ({ transform, sourceEvent }) => {
      this.drawing.attr("transform", transform);
      this.isFitted &&= !sourceEvent;
    });
    this.svg.call(this.zoom);
    new ResizeObserver(() => this.isFitted && this.fit()).observe(host);
    host.addEventListener("keydown", (event) => this.respondTo(event));
  }

  draw(nodes: Int32Array, labels: string[]): void {
    const items = labels.map((label, index): Item => {
      const [event = 0, parent = -1, isToken] = nodes.subarray(3 * index);
      return { event, parent, isToken: isToken === 1, label };
    });
    // A compiler of several passes has several roots, so they hang from one that is not drawn.
    const top: Item = { event: -1, parent: -1, isToken: false, label: "" };
    const root = stratify<Item>()
      .id((item) => String(item.event))
      .parentId((item) => (item === top ? null : String(items[item.parent]?.event ?? -1)))([top, ...items]);
    const layout = tree<Item>().nodeSize([1, LEVEL_PIXELS]);
    layout.separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + 8);
    this.placed = layout(root).descendants().slice(1);
    for (const node of this.placed) node.y -= LEVEL_PIXELS;

    this.drawing.selectChildren().remove();
    const edge = ({ x, y, parent }: Placed): string =>
      parent?.depth ? `M${parent.x} ${parent.y + 10}L${x} ${y - 10}` : "";
    this.drawing.append("path").attr("d", this.placed.map(edge).join("")).attr("stroke", "#8b8f99");
    const groups = this.drawing.selectAll("g").data(this.placed).join("g");
    groups.attr("transform", ({ x, y }) => `translate(${x} ${y})`).classed("token", ({ data }) => data.isToken);
    groups.attr("data-link", ({ data }) => `event ${data.event}`);
    const boxes = groups.append("rect").attr("y", -10).attr("height", 20).attr("stroke", "#8b8f99");
    boxes.attr("x", ({ data }) => -widthOf(data) / 2).attr("width", ({ data }) => widthOf(data));
    boxes
      .attr("rx", ({ data }) => (data.isToken ? 10 : 3))
      .attr("fill", ({ data }) => (data.isToken ? "#e8f1ff" : "#fff"));
    groups
      .append("text")
      .attr("y", 4)
      .text(({ data }) => data.label);
    if (this.isFitted) this.fit();
  }

  private fit(): void {
    const box = this.drawing.node()?.getBBox();
    const { clientWidth, clientHeight } = this.host;
    if (!box?.width || !clientWidth) return;
    const scale = Math.min(1, (clientWidth - MARGIN) / box.width, (clientHeight - MARGIN - TOOLS_PIXELS) / box.height);
    const [left, top] = [clientWidth / 2 - scale * (box.x + box.width / 2), MARGIN / 2 - scale * box.y];
    this.svg.call(this.zoom.transform, zoomIdentity.translate(left, top).scale(Math.max(scale, 0)));
  }

  mark(mark: string, event: number | undefined, centred: boolean): void {
    this.drawing.selectAll<SVGGElement, Placed>("g").classed(mark, ({ data }) => data.event === event);
    const node = this.placed.find(({ data }) => data.event === event);
    if (!node || !centred || this.isFitted) return;
    const [x, y] = zoomTransform(this.svg.node() as Element).apply([node.x, node.y]);
    const isInView = (at: number, room: number): boolean => at > 2 * MARGIN && at < room - 2 * MARGIN;
    const { clientWidth, clientHeight } = this.host;
    if (isInView(x, clientWidth) && (isInView(y, clientHeight) || y === MARGIN)) return;
    this.svg.call(this.zoom.translateTo, node.x, node.y, [
      clientWidth / 2,
      Math.min(clientHeight / 2, node.y + MARGIN),
    ]);
  }

  command(command: string): void {
    const box = this.drawing.node()?.getBBox();
    if (!box) return;
    const [width, height] = [box.width + 2 * MARGIN, box.height + 2 * MARGIN];
    if (command === "download") {
      const copy = select(this.svg.node()?.cloneNode(true) as SVGSVGElement);
      copy.attr("viewBox", [box.x - MARGIN, box.y - MARGIN, width, height].join(" ")).style("background", "#fff");
      copy.attr("width", width).attr("height", height).select("g").attr("transform", null);
      download("parse-tree.svg", new TextEncoder().encode(new XMLSerializer().serializeToString(copy.node() as Node)));
    } else if (command === "fit") {
      this.isFitted = true;
      this.fit();
    } else {
      this.isFitted = false;
      this.svg.call(this.zoom.scaleBy, command === "in" ? 1.3 : 1 / 1.3);
    }
  }

  private respondTo(event: KeyboardEvent): void {
    const [pan, command] = [PAN_KEYS[event.key], ZOOM_KEYS[event.key]];
    if (event.ctrlKey || event.metaKey || !(pan || command)) return;
    event.preventDefault();
    const { k } = zoomTransform(this.svg.node() as Element);
    this.isFitted &&= !pan;
    if (pan) this.svg.call(this.zoom.translateBy, pan[0] / k, pan[1] / k);
    if (command) this.command(command);
  }
}
