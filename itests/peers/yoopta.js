import "./page.js";
import Blockquote from "@yoopta/blockquote";
import { Code } from "@yoopta/code";
import Divider from "@yoopta/divider";
import { createYooptaEditor } from "@yoopta/editor";
import { HeadingOne, HeadingThree, HeadingTwo } from "@yoopta/headings";
import Image from "@yoopta/image";
import Link from "@yoopta/link";
import { BulletedList, NumberedList } from "@yoopta/lists";
import { Bold, CodeMark, Italic } from "@yoopta/marks";
import Paragraph from "@yoopta/paragraph";

// Yoopta logs whatever it reads.
console.log = () => {};

/** @param {object} [value] */
export function yoopta(value) {
  const headings = [HeadingOne, HeadingTwo, HeadingThree];
  return createYooptaEditor({
    plugins: [Paragraph, ...headings, Blockquote, BulletedList, NumberedList, Code, Divider, Image, Link],
    marks: [Bold, Italic, CodeMark],
    value,
  });
}
