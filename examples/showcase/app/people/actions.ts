/** What both lists of people do when an action is tapped. */
import type { EventData, Page, View } from '@nativescript/core';
import { PeopleModel, type Person } from './people-model';

function modelOf(args: EventData): PeopleModel {
  return (args.object as View).page.bindingContext;
}

function personOf(args: EventData): Person {
  return (args.object as View).bindingContext;
}

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= new PeopleModel();
}

export function onEdit(args: EventData): void {
  void modelOf(args).edit(personOf(args));
}

export function onStar(args: EventData): void {
  personOf(args).set('isStarred', !personOf(args).isStarred);
}

export function onDelete(args: EventData): void {
  modelOf(args).remove(personOf(args));
}

export function onUndo(args: EventData): void {
  modelOf(args).undo();
}
