// The browser gets its packages by another way than Node does.
import './peers.test.ts';
