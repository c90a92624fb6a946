import { install } from '@nativescript-community/ui-material-bottomsheet';
import { showSnack } from '@nativescript-community/ui-material-snackbar';
import { ModalDatetimepicker } from 'nativescript-modal-datetimepicker';
import { makeText } from 'nativescript-toast';

install();

export function onNavigatingTo({ object: page }) {
  page.bindingContext = { sizes: ['Small', 'Medium', 'Large'] };
}

export function openSheet({ object: button }) {
  button.showBottomSheet({ view: 'calendar-sheet' });
}

export async function pickDate() {
  const date = await new ModalDatetimepicker().pickDate({ title: 'Deliver on' });
  if (date) makeText(`${date.day}/${date.month}/${date.year}`).show();
}

export async function add() {
  const { action } = await showSnack({ message: 'Added to the basket', actionText: 'Undo' });
  if (action === 'action') makeText('Taken out again').show();
}
